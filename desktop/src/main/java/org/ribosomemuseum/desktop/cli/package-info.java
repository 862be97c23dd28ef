/** The command line, with a class for each command. */
package org.ribosomemuseum.desktop.cli;
