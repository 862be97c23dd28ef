/** Where a user's data are kept, and how they are written safely. */
package org.ribosomemuseum.game.storage;
