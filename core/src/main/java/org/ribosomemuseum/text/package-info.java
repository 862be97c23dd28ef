/**
 * The languages and their bundles, numbers, names, text files, and the complaint about bad input.
 */
package org.ribosomemuseum.text;
