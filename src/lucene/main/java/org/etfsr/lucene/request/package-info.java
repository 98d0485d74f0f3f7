/** What may a request spend, how is it stopped, and how do its shards come to the same counts? */
@Internal
@NullMarked
package org.etfsr.lucene.request;

import org.etfsr.Internal;
import org.jspecify.annotations.NullMarked;
