/** Solution codes, and the grading of a class's sheet of them. */
package org.ribosomemuseum.game.homework;
