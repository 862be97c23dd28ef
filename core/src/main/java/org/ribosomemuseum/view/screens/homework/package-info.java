/** Homework for a course website: the screen that makes it, and the one that plays it. */
package org.ribosomemuseum.view.screens.homework;
