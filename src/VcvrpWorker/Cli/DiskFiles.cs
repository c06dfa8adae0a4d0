using Vcvrp.Files;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

internal static class DiskFiles
{
    /// <summary>Reads a file, or standard input for <c>-</c>. One past the limit is refused before it is in memory.</summary>
    public static InputFile Read(string path)
    {
        if (path != "-" && !Path.Exists(path))
        {
            throw new BadInputException($"There is no file \"{path}\". Check the name and the folder.");
        }

        try
        {
            using var stream = path == "-"
                ? Console.OpenStandardInput()
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var length = stream.CanSeek ? stream.Length : 0;
            var content = new MemoryStream(length > RequestLimits.MaxBytes ? 0 : (int)length);
            var block = new byte[1 << 16];
            for (int count; Math.Max(length, content.Length) <= RequestLimits.MaxBytes;)
            {
                if ((count = stream.Read(block)) == 0)
                {
                    return new(path == "-" ? "stdin" : Path.GetFileName(path), content.GetBuffer().AsMemory(0, (int)content.Length));
                }

                content.Write(block, 0, count);
            }

            throw new BadInputException(
                $"\"{path}\" is over the limit of {RequestLimits.MaxBytes:N0} bytes. Split it into smaller batches.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"Cannot read \"{path}\": {(Directory.Exists(path) ? "it is a folder." : exception.Message)}");
        }
    }
}
