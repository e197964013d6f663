"""Files as Windows keeps them: long paths, network shares, and what Explorer does not show."""

import errno
import ntpath
import os
import stat
import sys
from contextlib import suppress
from pathlib import Path

from claims.base.messages import Message, _

LONGEST_PLAIN_PATH = 230  # Windows stops at 260, and a journal's or a draft's name is a little longer
SYSTEM_FILES = (
    "$recycle.bin",
    "recycler",
    "system volume information",
    "__macosx",
    "thumbs.db",
    "desktop.ini",
)
NETWORK_SYSTEMS = ("cifs", "smb3", "smbfs", "nfs", "nfs4", "fuse.sshfs", "davfs")
REMOTE_DRIVE = 4  # from GetDriveType
# The errors of a full disk and of a lost connection, as errno and as Windows numbers them.
_FULL = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
_FULL_ON_WINDOWS = {39, 112, 1295}
_LOST = {errno.ESTALE, errno.EHOSTDOWN, errno.EHOSTUNREACH, errno.ENETDOWN, errno.ENETUNREACH, errno.ENOTCONN}
_LOST_ON_WINDOWS = {21, 51, 53, 55, 59, 64, 67, 121, 1167, 1222, 1231}


def extended(absolute: str) -> str:
    """Returns a long absolute path in the form in which Windows takes a path of any length."""
    plain = ntpath.normpath(absolute)
    if len(plain) <= LONGEST_PLAIN_PATH or plain.startswith("\\\\?\\"):
        return absolute
    return "\\\\?\\UNC\\" + plain[2:] if plain.startswith("\\\\") else "\\\\?\\" + plain


def on_disk(path: Path) -> Path:
    """Returns the path to give to the system's calls. Messages show the path as the user wrote it."""
    return Path(extended(str(path.absolute()))) if sys.platform == "win32" else path


def is_clutter(path: Path) -> bool:
    """Tells whether a path is one of Excel's lock files, the recycle bin, or anything hidden."""
    if path.name.startswith((".", "~$")) or path.name.lower() in SYSTEM_FILES:
        return True
    with suppress(OSError):
        return bool(getattr(on_disk(path).stat(), "st_file_attributes", 0) & stat.FILE_ATTRIBUTE_HIDDEN)
    return False


def is_network_mount(folder: str, mounts: str) -> bool:
    """Tells whether a folder is on a network file system. `mounts` is in the form of /proc/mounts."""
    systems = {}
    for line in mounts.splitlines():
        match line.split():
            case [_device, point, system, *_options]:
                systems[point.replace("\\040", " ").rstrip("/") + "/"] = system
    nearest = max((point for point in systems if f"{folder}/".startswith(point)), key=len, default="")
    return systems.get(nearest) in NETWORK_SYSTEMS


def is_shared(path: Path) -> bool:
    """Tells whether a path is on a network share, or in a folder that OneDrive copies."""
    with suppress(OSError, ValueError):
        real = path.resolve()
        synced = filter(None, map(os.environ.get, ("OneDrive", "OneDriveCommercial")))
        if any(real.is_relative_to(folder) for folder in synced):
            return True
        if sys.platform == "win32":
            import ctypes

            root = real.anchor.removeprefix("\\\\?\\")
            is_remote = ctypes.windll.kernel32.GetDriveTypeW(root) == REMOTE_DRIVE
            return root.startswith(("\\\\", "UNC\\")) or is_remote
        return is_network_mount(str(real), Path("/proc/mounts").read_text(errors="replace"))
    return False


def disk_full() -> Message:
    return _(
        "cannot be written; the disk is full. What was there is intact, so free some space and run again"
    )


def out_of_reach() -> Message:
    return _(
        "cannot be reached; the network share or drive seems to be disconnected. Reconnect and run again"
    )


def disk_trouble(error: Exception) -> Message | None:
    """Returns advice if the error means a full disk or a lost connection, and otherwise None."""
    number = getattr(error, "errno", None)
    windows_number = getattr(error, "winerror", None)
    if number in _FULL or windows_number in _FULL_ON_WINDOWS:
        return disk_full()
    if number in _LOST or windows_number in _LOST_ON_WINDOWS:
        return out_of_reach()
    return None
