/** The Javalin server that puts a class on the network. */
package org.ribosomemuseum.desktop.classroom;
