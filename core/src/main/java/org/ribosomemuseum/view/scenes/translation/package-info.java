/**
 * One run shown as the museum or as the ribosome, with the morph between them and each one's words.
 */
package org.ribosomemuseum.view.scenes.translation;
