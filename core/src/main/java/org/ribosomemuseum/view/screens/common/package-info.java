/**
 * What several screens share: the header, a running scene with its controls, and the algorithm's
 * panel.
 */
package org.ribosomemuseum.view.screens.common;
