package org.geoconic.mesh.io.internal.text;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;

/** Sets Jackson up, and words its errors without its account of its own state. */
public final class JsonParsing {
  /** Takes strings as long as embedded buffers are. */
  public static final ObjectReader READER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Limits.WHOLE_FILE).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .reader();

  /** Prints numbers alike on any JDK. */
  public static final ObjectWriter WRITER =
      new ObjectMapper().writer().with(StreamWriteFeature.USE_FAST_DOUBLE_WRITER);

  private JsonParsing() {}

  public static IOException syntaxError(JacksonException e) {
    var location = e.getLocation();
    String place =
        location == null || location.getLineNr() < 1 ? "" : "line " + location.getLineNr() + ": ";
    String reason = String.valueOf(e.getOriginalMessage()).split(" \\(|: |\n", 2)[0];
    boolean truncated = reason.contains("end-of-input");
    return new IOException(
        place + (truncated ? "the JSON is truncated" : "bad JSON: " + reason), e);
  }

  /** Names the value that does not fit its schema, as in {@code meshes[0].primitives[2].mode}. */
  public static IOException bindingError(JsonMappingException e) {
    if (e.getPath().isEmpty()) {
      return syntaxError(e);
    }
    var place = new StringBuilder();
    for (var step : e.getPath()) {
      place.append(
          step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName());
    }
    String reason =
        e.getCause() instanceof IllegalArgumentException invalid
            ? FileErrors.reason(invalid)
            : "the value is of the wrong type or size";
    return new IOException(place.substring(1) + ": " + reason, e);
  }
}
