/** One gene's results and their reasons, as text for a terminal. */
@NullMarked
package org.bestmatch.report.explain;

import org.jspecify.annotations.NullMarked;
