/** Methods of the JDK that TeaVM lacks. Whole classes that it lacks are in {@code substitutes}. */
package org.ribosomemuseum.web.jdk;
