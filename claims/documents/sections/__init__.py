"""The sections that a form can list, as `module.function`."""
