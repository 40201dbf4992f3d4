using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace JsonLite.Tests.Wire;

/// <summary>What a <see cref="RawServer"/> does when it has read a request.</summary>
public enum Reaction
{
    Answer,
    AnswerAndClose,
    Close,
    Reset,
}

/// <summary>A request exactly as it came.</summary>
/// <param name="Connection">The number of its connection, from 1.</param>
/// <param name="Head">The request line and the header lines, with one character for each byte.</param>
/// <param name="Body">The bytes after them.</param>
public sealed record RawRequest(int Connection, List<string> Head, byte[] Body)
{
    public string Method => Head[0].Split(' ')[0];

    public string Header(string name)
    {
        var line = Head.SingleOrDefault(line => line.StartsWith($"{name}:", StringComparison.OrdinalIgnoreCase));
        return line?.Split(':', count: 2)[1].Trim();
    }
}

/// <summary>A server on loopback that tidies nothing, and that treats its connections as a test tells it to.</summary>
public sealed class RawServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<RawRequest> _requests = new();
    private readonly ConcurrentQueue<Socket> _sockets = new();

    public RawServer()
    {
        _listener.Start();
        _ = Task.Run(AcceptAsync);
    }

    public Func<RawRequest, Reaction> React { get; set; } = _ => Reaction.Answer;

    /// <summary>Header lines for each answer, with one character for each byte.</summary>
    public string HeaderLines { get; set; } = "";

    public string Url => $"http://{_listener.LocalEndpoint}";

    public RawRequest[] Requests => [.. _requests];

    public void CloseConnections()
    {
        while (_sockets.TryDequeue(out var socket))
        {
            socket.Dispose();
        }
    }

    public void Dispose()
    {
        _listener.Dispose();
        CloseConnections();
    }

    private async Task AcceptAsync()
    {
        for (var connection = 1; ; connection++)
        {
            var socket = await _listener.AcceptSocketAsync();
            _sockets.Enqueue(socket);
            var number = connection;

            // A thread of its own keeps a busy thread pool from delaying the close.
            _ = Task.Factory.StartNew(() => Serve(socket, number), TaskCreationOptions.LongRunning);
        }
    }

    private void Serve(Socket socket, int connection)
    {
        using var stream = new NetworkStream(socket, ownsSocket: true);
        var reaction = Reaction.Answer;
        while (reaction == Reaction.Answer)
        {
            var request = Read(stream, connection);
            _requests.Enqueue(request);
            reaction = React(request);
            if (reaction is Reaction.Answer or Reaction.AnswerAndClose)
            {
                stream.Write(Encoding.Latin1.GetBytes($"HTTP/1.1 200 OK\r\n{HeaderLines}Content-Length: 0\r\n\r\n"));
            }
        }

        if (reaction == Reaction.Reset)
        {
            socket.Close(timeout: 0);
        }
    }

    private static RawRequest Read(Stream stream, int connection)
    {
        List<string> head = [];
        for (var line = ReadLine(stream); line != ""; line = ReadLine(stream))
        {
            head.Add(line);
        }

        var request = new RawRequest(connection, head, Body: []);
        var body = new byte[int.Parse(request.Header("Content-Length") ?? "0")];
        stream.ReadExactly(body);
        return request with { Body = body };
    }

    private static string ReadLine(Stream stream)
    {
        List<byte> line = [];
        var next = new byte[1];
        while (next[0] != '\n')
        {
            stream.ReadExactly(next);
            line.Add(next[0]);
        }

        return Encoding.Latin1.GetString([.. line]).TrimEnd('\r', '\n');
    }
}
