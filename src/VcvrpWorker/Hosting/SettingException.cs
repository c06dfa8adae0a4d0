namespace VcvrpWorker.Hosting;

/// <summary>A setting cannot be used. The message names it as the environment does, and holds no secret.</summary>
internal sealed class SettingException(string key, string problem)
    : Exception($"{key.Replace(":", "__", StringComparison.Ordinal)}: {problem}");
