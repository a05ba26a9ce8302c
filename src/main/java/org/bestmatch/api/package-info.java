/**
 * The Java API. With {@link org.bestmatch.common.InputException} it is all that programs may rely on. Classes in other
 * packages are public only so that the steps can share them.
 */
@NullMarked
package org.bestmatch.api;

import org.jspecify.annotations.NullMarked;
