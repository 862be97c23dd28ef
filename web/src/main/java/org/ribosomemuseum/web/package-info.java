/** Starts the game in a page. */
package org.ribosomemuseum.web;
