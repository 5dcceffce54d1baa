/** What the designs of footings, props, parapets and roofs share: loads, trials and answers. */
@NonNullByDefault
package org.aparejo.works.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
