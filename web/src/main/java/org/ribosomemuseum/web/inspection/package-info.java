/** Lets the browser tests see into the very build that is published. It changes nothing. */
package org.ribosomemuseum.web.inspection;
