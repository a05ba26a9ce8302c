/** The guided method: a posterior over rooted, reconciled gene trees. docs/method.md states the model. */
@NullMarked
package org.bestmatch.genetree;

import org.jspecify.annotations.NullMarked;
