/** Moving pictures of a run. A scene follows its run, and never changes it. */
package org.ribosomemuseum.view.scenes;
