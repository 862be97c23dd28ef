/** The glossary, and the small illustrations that other screens borrow. */
package org.ribosomemuseum.view.screens.glossary;
