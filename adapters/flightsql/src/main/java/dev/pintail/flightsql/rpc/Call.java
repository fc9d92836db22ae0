package dev.pintail.flightsql.rpc;

import com.google.protobuf.Message;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * One gRPC call, with flow control both ways. Answers are fetched ahead until a budget is used up. All calls of an
 * {@link Operation} share its lock, so that one thread can wait for any of them.
 */
final class Call<Q, A extends Message> extends ClientCall.Listener<A> {
    private static final long READ_AHEAD_BYTES = 8 << 20;

    private final Operation operation;
    private final Object lock;
    private final ClientCall<Q, A> call;
    private final Address address;
    private final Set<Address> reached;
    private final int queueSize;
    private final Deque<A> answers = new ArrayDeque<>();
    private long queuedBytes;
    private boolean paused;
    private boolean ended;
    private @Nullable AdbcException failure;

    Call(Operation operation, ClientCall<Q, A> call, Address address, Set<Address> reached, int queueSize) {
        this.operation = operation;
        this.lock = operation.lock;
        this.call = call;
        this.address = address;
        this.reached = reached;
        this.queueSize = queueSize;
    }

    void start() {
        call.start(this, new Metadata());
        call.request(1);
    }

    /** Sends the last or only request. */
    Call<Q, A> finishWith(Q request) {
        call.sendMessage(request);
        finish();
        return this;
    }

    void finish() {
        call.halfClose();
    }

    /** Sends one of many requests when the server can take it. False if the server has ended the call. */
    boolean send(Q request) throws AdbcException {
        operation.await(() -> ended || call.isReady());
        synchronized (lock) {
            if (ended) {
                return false;
            }
        }
        call.sendMessage(request);
        return true;
    }

    /** Whether {@link #next} would return at once. */
    boolean isReady() {
        synchronized (lock) {
            return ended || !answers.isEmpty();
        }
    }

    /** The next answer, or null after the last. */
    @Nullable
    A next() throws AdbcException {
        operation.await(this::isReady);
        A answer;
        synchronized (lock) {
            answer = answers.poll();
            if (answer == null && failure != null) {
                throw failure;
            }
            queuedBytes -= answer == null ? 0 : answer.getSerializedSize();
            if (!paused || isFull()) {
                return answer;
            }
            paused = false;
        }
        call.request(1);
        return answer;
    }

    List<A> all() throws AdbcException {
        List<A> all = new ArrayList<>();
        for (A answer = next(); answer != null; answer = next()) {
            all.add(answer);
        }
        return all;
    }

    A first() throws AdbcException {
        List<A> all = all();
        if (all.isEmpty()) {
            throw AdbcException.io("the server sent no answer");
        }
        return all.get(0);
    }

    private boolean isFull() {
        return queuedBytes >= READ_AHEAD_BYTES || answers.size() >= queueSize;
    }

    @Override
    public void onHeaders(Metadata headers) {
        reached.add(address);
    }

    @Override
    public void onMessage(A answer) {
        synchronized (lock) {
            answers.add(answer);
            queuedBytes += answer.getSerializedSize();
            paused = isFull();
            lock.notifyAll();
            if (paused) {
                return;
            }
        }
        call.request(1);
    }

    @Override
    public void onReady() {
        synchronized (lock) {
            lock.notifyAll();
        }
    }

    @Override
    public void onClose(Status status, Metadata trailers) {
        synchronized (lock) {
            ended = true;
            failure = status.isOk() ? null : Failures.of(status, trailers, address, reached.contains(address));
            lock.notifyAll();
        }
    }
}
