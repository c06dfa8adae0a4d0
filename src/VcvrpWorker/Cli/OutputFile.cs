namespace VcvrpWorker.Cli;

/// <summary>A file to write after a long solve. That it can be written is tried beforehand, without harm to what it holds.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string path;
    private FileStream? stream;

    private OutputFile(string path, FileStream? stream) => (this.path, this.stream) = (path, stream);

    public static OutputFile? Reserve(string? path, params IEnumerable<string?> others)
    {
        if (path is null)
        {
            return null;
        }

        try
        {
            if (others.Any(other => !string.IsNullOrEmpty(other) && Resolve(other) == Resolve(path)))
            {
                throw new BadInputException($"Writing \"{path}\" would overwrite another file of this command. Choose another name.");
            }

            if (Path.Exists(path))
            {
                // Kept open, because closing a pipe would end it for its reader.
                return new(path, new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite));
            }

            new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose).Dispose();
            return new(path, null);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? "it is a folder. Name a file."
                : exception is DirectoryNotFoundException ? "its folder does not exist. Create it first."
                : exception.Message;
            throw new BadInputException($"Cannot write \"{path}\": {cause}");
        }
    }

    public void Write(Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        stream ??= File.Create(path);
        if (stream.CanSeek && stream.Length > 0)
        {
            stream.SetLength(0);
        }

        content.WriteTo(stream);
        stream.Flush();
    }

    public void Dispose() => stream?.Dispose();

    private static string Resolve(string path) =>
        Path.GetFullPath(
            File.Exists(path) ? File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? path : path);
}
