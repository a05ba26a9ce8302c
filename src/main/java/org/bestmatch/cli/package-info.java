/** The steps as commands: one thin class each, the flags that they share, and the loop over families. */
@NullMarked
package org.bestmatch.cli;

import org.jspecify.annotations.NullMarked;
