/** What a step learns from a sample of the families before its work on each: the species tree or its root, and the rates. */
@NullMarked
package org.bestmatch.cli.sample;

import org.jspecify.annotations.NullMarked;
