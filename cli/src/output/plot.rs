//! Survey figures as SVG.
