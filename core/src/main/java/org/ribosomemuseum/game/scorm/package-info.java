/** Homework as a SCORM 1.2 package: what is set, the zip file, and what the gradebook is told. */
@Internal
package org.ribosomemuseum.game.scorm;

import org.jetbrains.annotations.ApiStatus.Internal;
