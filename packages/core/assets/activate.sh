# Runs a command in the conda environment that this Bash belongs to. Some packages find their data only through the
# variables that their activation scripts set.
export CONDA_PREFIX=${BASH%/bin/*}
export PATH=$CONDA_PREFIX/bin:$PATH
for ccsflow_script in "$CONDA_PREFIX"/etc/conda/activate.d/*.sh; do
  [ ! -f "$ccsflow_script" ] || . "$ccsflow_script" > /dev/null
done
exec "$@"
