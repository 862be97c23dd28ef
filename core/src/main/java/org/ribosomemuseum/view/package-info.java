/**
 * Everything that is drawn, through libGDX. Imports point from app to screens, protocol, scenes and
 * kit.
 */
package org.ribosomemuseum.view;
