/** The desktop game as a student in someone's class. */
package org.ribosomemuseum.view.screens.join;
