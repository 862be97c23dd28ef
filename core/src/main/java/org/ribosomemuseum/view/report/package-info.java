/** What a class comes to: a page for the instructor to print, and a few lines for each player. */
package org.ribosomemuseum.view.report;
