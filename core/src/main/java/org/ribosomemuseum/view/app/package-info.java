/** The running game, the ways between its screens, and the platform that a launcher supplies. */
package org.ribosomemuseum.view.app;
