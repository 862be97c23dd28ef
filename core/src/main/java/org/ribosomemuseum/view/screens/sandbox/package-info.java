/** Free play with the museum and the ribosome. */
package org.ribosomemuseum.view.screens.sandbox;
