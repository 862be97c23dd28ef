/** What a class's host tells the projector and the students, as records that are also its JSON. */
package org.ribosomemuseum.view.protocol;
