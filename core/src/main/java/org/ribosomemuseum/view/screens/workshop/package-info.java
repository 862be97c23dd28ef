/** The editor for a user's own model, with its runs and plots. */
package org.ribosomemuseum.view.screens.workshop;
