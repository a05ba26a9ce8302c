/** The methods as users choose them, put together from distances, quartets and matches. */
@NullMarked
package org.bestmatch.infer;

import org.jspecify.annotations.NullMarked;
