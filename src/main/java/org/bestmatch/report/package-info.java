/** Self-contained HTML reports of a run and of a study. */
@NullMarked
package org.bestmatch.report;

import org.jspecify.annotations.NullMarked;
