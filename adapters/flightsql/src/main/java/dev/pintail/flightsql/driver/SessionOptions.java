package dev.pintail.flightsql.driver;

import com.google.protobuf.ByteString;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.flight.impl.Flight.GetSessionOptionsRequest;
import org.apache.arrow.flight.impl.Flight.GetSessionOptionsResult;
import org.apache.arrow.flight.impl.Flight.SessionOptionValue;
import org.apache.arrow.flight.impl.Flight.SetSessionOptionsRequest;
import org.apache.arrow.flight.impl.Flight.SetSessionOptionsResult;

/** The options that a server keeps for a session, among them its current catalog and schema. */
record SessionOptions(Commands commands) {
    String get(String name) throws AdbcException {
        ByteString answer = commands.act("GetSessionOptions", GetSessionOptionsRequest.getDefaultInstance());
        SessionOptionValue value = Commands.parse(
                        answer, GetSessionOptionsResult.getDefaultInstance(), GetSessionOptionsResult.parser())
                .getSessionOptionsMap()
                .get(name);
        if (value == null) {
            throw new AdbcException("the session has no option " + name, null, AdbcStatusCode.NOT_FOUND, null, 0);
        }
        return value.getAllFields().values().stream().map(String::valueOf).collect(Collectors.joining());
    }

    void set(String name, Object value) throws AdbcException {
        SessionOptionValue.Builder typed = SessionOptionValue.newBuilder();
        if (value instanceof Boolean flag) {
            typed.setBoolValue(flag);
        } else if (value instanceof Double number) {
            typed.setDoubleValue(number);
        } else if (value instanceof Number number) {
            typed.setInt64Value(number.longValue());
        } else {
            typed.setStringValue(value.toString());
        }
        ByteString answer = commands.act(
                "SetSessionOptions",
                SetSessionOptionsRequest.newBuilder()
                        .putSessionOptions(name, typed.build())
                        .build());
        SetSessionOptionsResult.Error error = Commands.parse(
                        answer, SetSessionOptionsResult.getDefaultInstance(), SetSessionOptionsResult.parser())
                .getErrorsMap()
                .get(name);
        if (error != null) {
            throw AdbcException.invalidArgument(
                    "the server refused the session option " + name + ": " + error.getValue());
        }
    }
}
