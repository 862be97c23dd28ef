/** The museum's floor plan, and how its rooms, staff and visitors are drawn. */
package org.ribosomemuseum.view.scenes.museum;
