package dev.pintail.ide.app;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;

/** The real adapter of a plan, which connects only after a step of the test's. */
final class SlowToConnect {
    private SlowToConnect() {}

    static ConnectionPlan of(ConnectionPlan plan, Consumer<ConnectRequest> first) {
        Object adapter = Proxy.newProxyInstance(
                Adapter.class.getClassLoader(), new Class<?>[] {Adapter.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("connect")) {
                        first.accept((ConnectRequest) arguments[0]);
                    }
                    return method.invoke(plan.adapter(), arguments);
                });
        return new ConnectionPlan((Adapter) adapter, plan.request());
    }
}
