"""The checks of `anchorhold verify`, for a plugin's own tests."""

from anchorhold.plugins.product_kit.verification import Verification, assert_verified, verify

__all__ = ["Verification", "assert_verified", "verify"]
