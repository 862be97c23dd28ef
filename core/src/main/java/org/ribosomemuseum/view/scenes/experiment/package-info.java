/** What the small systems' scenes share. */
package org.ribosomemuseum.view.scenes.experiment;
