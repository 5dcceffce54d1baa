package org.aparejo.model.file;

import java.util.List;
import java.util.Map;

/** An XML element as it was read, which a migration may change before it becomes a model object. */
record Tag(
    String namespace, String name, int line, Map<String, String> attributes, List<Tag> children) {}
