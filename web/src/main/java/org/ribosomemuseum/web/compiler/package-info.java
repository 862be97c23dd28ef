/** Runs on the JVM, and has TeaVM compile the game for browsers. */
package org.ribosomemuseum.web.compiler;
