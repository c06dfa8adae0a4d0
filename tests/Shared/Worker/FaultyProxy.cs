using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Vcvrp.Testing;

/// <summary>Stands on loopback between the product and a test's server, and fails as a network does.</summary>
internal sealed class FaultyProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<TcpClient, CancellationTokenSource> clients = [];
    private (string Host, int Port) server;
    private int roundTrips;
    private byte[]? fatalReply;
    private volatile bool isCut;

    public FaultyProxy(string host, int port)
    {
        server = (host, port);
        listener.Start();
        _ = AcceptAsync();
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>Wraps the product's side of each connection, as TLS does.</summary>
    public Func<Stream, Task<Stream>> Handshake { get; init; } = Task.FromResult;

    public int RepliesLost { get; private set; }

    /// <summary>How often the product has sent something, as long as each request fits one buffer.</summary>
    public int RoundTrips => Volatile.Read(ref roundTrips);

    /// <summary>Ends every connection, and leads new ones to another port of the same host.</summary>
    public void Redirect(int port)
    {
        Cut();
        server = (server.Host, port);
        Mend();
    }

    /// <summary>Ends every connection, and refuses new ones until <see cref="Mend"/>.</summary>
    public void Cut()
    {
        isCut = true;
        foreach (var client in clients.Keys)
        {
            client.Dispose();
        }
    }

    public void Mend() => isCut = false;

    /// <summary>The server sees every connection end, and the product hears nothing more on them, as after a failover.</summary>
    public void Silence()
    {
        foreach (var relay in clients.Values)
        {
            relay.Cancel();
        }
    }

    /// <summary>The next reply that holds these bytes is lost, and its connection with it.</summary>
    public void LoseReply(ReadOnlySpan<byte> marker) => Volatile.Write(ref fatalReply, marker.ToArray());

    public void Dispose()
    {
        listener.Dispose();
        Cut();
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = ServeAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task ServeAsync(TcpClient client)
    {
        var relay = clients[client] = new CancellationTokenSource();
        client.NoDelay = true;
        try
        {
            if (!isCut)
            {
                using var upstream = new TcpClient { NoDelay = true };
                await upstream.ConnectAsync(server.Host, server.Port);
                var near = await Handshake(client.GetStream());
                var (far, silenced) = (upstream.GetStream(), relay.Token);
                await Task.WhenAny(RequestAsync(near, far, silenced), ReplyAsync(far, near, silenced));
                far.Close();
                await (silenced.IsCancellationRequested ? near.CopyToAsync(Stream.Null) : Task.CompletedTask);
            }
        }
        finally
        {
            clients.TryRemove(client, out _);
            client.Dispose();
        }
    }

    private async Task RequestAsync(Stream from, Stream to, CancellationToken cancellation)
    {
        var buffer = new byte[65_536];
        while (await from.ReadAsync(buffer, cancellation) is > 0 and var length)
        {
            Interlocked.Increment(ref roundTrips);
            await to.WriteAsync(buffer.AsMemory(0, length), cancellation);
        }
    }

    private async Task ReplyAsync(Stream from, Stream to, CancellationToken cancellation)
    {
        var buffer = new byte[65_536];
        while (await from.ReadAsync(buffer, cancellation) is > 0 and var length)
        {
            if (Volatile.Read(ref fatalReply) is { } marker && buffer.AsSpan(0, length).IndexOf(marker) >= 0
                && Interlocked.Exchange(ref fatalReply, null) is not null)
            {
                RepliesLost++;
                return;
            }

            await to.WriteAsync(buffer.AsMemory(0, length), cancellation);
        }
    }
}
