/** The species tree that gene families show: its branches, their supports and lengths, and its root. */
@NullMarked
package org.bestmatch.speciestree;

import org.jspecify.annotations.NullMarked;
