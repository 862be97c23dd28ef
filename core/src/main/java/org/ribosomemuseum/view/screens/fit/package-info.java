/** Real counts from a file, with the models fitted to them. */
package org.ribosomemuseum.view.screens.fit;
