using System.Buffers;
using System.Collections.Concurrent;
using System.Net.Sockets;

namespace Vcvrp.IntegrationTests.Harness;

/// <summary>Keeps what the worker sends to the broker through a <see cref="FaultyProxy"/>.</summary>
internal sealed class AmqpWire
{
    // The end of a method frame's header: its size, the class "basic" and the method.
    public static readonly byte[] Reject = [0, 0, 0, 13, 0, 60, 0, 90];
    public static readonly byte[] Nack = [0, 0, 0, 13, 0, 60, 0, 120];

    private readonly ConcurrentQueue<ArrayBufferWriter<byte>> connections = [];

    public Task<Stream> Tap(Stream worker)
    {
        var sent = new ArrayBufferWriter<byte>();
        connections.Enqueue(sent);
        return Task.FromResult<Stream>(new TappedStream(((NetworkStream)worker).Socket, sent));
    }

    public int Count(byte[] method) => connections.Sum(sent =>
    {
        lock (sent)
        {
            return sent.WrittenSpan.Count(method);
        }
    });

    private sealed class TappedStream(Socket socket, ArrayBufferWriter<byte> sent) : NetworkStream(socket)
    {
        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            var length = await base.ReadAsync(buffer, cancellationToken);
            lock (sent)
            {
                sent.Write(buffer.Span[..length]);
            }

            return length;
        }
    }
}
