package org.ribosomemuseum.desktop.window;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** For a test that shows no window and keeps its own clock, and so can run beside others. */
@Retention(RetentionPolicy.RUNTIME)
@OnVirtualDisplay
@Tag("off-screen")
@interface OffScreen {}
