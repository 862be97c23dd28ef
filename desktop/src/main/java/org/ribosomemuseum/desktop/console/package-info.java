/** Where the command line's output leads, and in what charset. */
package org.ribosomemuseum.desktop.console;
