inputs:
  mark: { type: string }
nodes:
  stubborn:
    uses: core/exec
    with: { command: [sh, -c, 'trap "" TERM; touch "$0"; sleep 60', $inputs.mark] }
